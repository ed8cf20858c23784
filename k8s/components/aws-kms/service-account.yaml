# EKS mounts a token for this role, and sets AWS_ROLE_ARN and AWS_WEB_IDENTITY_TOKEN_FILE.
apiVersion: v1
kind: ServiceAccount
metadata:
  name: keystead-signing
  annotations:
    eks.amazonaws.com/role-arn: arn:aws:iam::ACCOUNT:role/ROLE
automountServiceAccountToken: false
